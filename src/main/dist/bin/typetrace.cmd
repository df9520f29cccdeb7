@echo off
rem Starts ..\lib\typetrace.jar, with the console in UTF-8 for as long as it runs.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
chcp 65001 >nul <nul
"%java%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC %TYPETRACE_JAVA_OPTS% -jar "%~dp0..\lib\typetrace.jar" %*
set "status=%errorlevel%"
chcp %page% >nul <nul
exit /b %status%
