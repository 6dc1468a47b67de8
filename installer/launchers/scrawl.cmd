@echo off
"%~dp0..\runtime\bin\java.exe" "@%~dp0..\app\jvm.options" "-XX:AOTCache=%~dp0..\app\commands.aot" "-Dscrawl.launcher=%~dp0..\Scrawl.exe" -jar "%~dp0..\app\scrawl-app.jar" %*
