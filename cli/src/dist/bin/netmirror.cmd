@echo off
rem Starts netmirror. JAVA_HOME chooses the JVM, and JAVA_OPTS reaches it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem A collector of the user's own takes the place of ours.
set "GC=-XX:+UseParallelGC -XX:MaxNewSize=128m"
set | findstr /r /c:"+Use[A-Za-z0-9]*GC" >nul && set "GC="
"%JAVA%" "@%~dp0jvm.options" %GC% %JAVA_OPTS% -cp "%~dp0..\lib\*" org.netmirror.cli.Main %*
exit /b %ERRORLEVEL%
