@echo off
rem Starts netmirror. JAVA_HOME chooses the JVM, and JAVA_OPTS reaches it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=70 -XX:-OmitStackTraceInFastThrow --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%~dp0..\lib\*" org.netmirror.cli.Main %*
exit /b %ERRORLEVEL%
