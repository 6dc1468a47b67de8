@echo off
"%~dp0scrawl.cmd" --wait %*
