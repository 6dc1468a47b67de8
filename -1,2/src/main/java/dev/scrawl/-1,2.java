package dev.scrawl.;

-import os
+import sys
=== log
2024-03-01 12:00:01,113 INFO  [main] c.e.App - Starting
2024-03-01 12:00:02,020 ERROR [main] c.e.Db - Connection refused
java.net.ConnectException: Connection refused
	at com.example.Db.open(Db.java:41)
=== log
127.0.0.1 - - [10/Oct/2024:13:55:36 +0000] "GET /a.gif HTTP/1.1" 200 2326
127.0.0.1 - - [10/Oct/2024:13:55:37 +0000] "POST /login HTTP/1.1" 302 0
=== log
Mar  3 09:14:07 box sshd[812]: Accepted publickey for deploy
Mar  3 09:14:08 box systemd[1]: Started Session 4 of user deploy.
=== markdown
# Release plan

Ship **after** the review; see [the list](list.md).

## Steps
- tag the commit
- run `make dist`
