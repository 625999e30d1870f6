@echo off
rem Starts Greedy from the installation around this script. Options in JAVA_OPTS go to the JVM.
setlocal
for %%F in ("%~dp0..") do set "APP=%%~fF"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not defined GREEDY_HOME set "GREEDY_HOME=%USERPROFILE%\.greedy"

rem The JVM refuses two collectors, so ours gives way to one that the user names.
set "COLLECTOR=-XX:+UseSerialGC -Xmn32m"
echo "%JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%" | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR="

"%JAVA%" "@%APP%\lib\jvm.options" %COLLECTOR% "-Dgreedy.app=%APP%" "-Dgreedy.home=%GREEDY_HOME%" ^
  %JAVA_OPTS% -jar "%APP%\lib\greedy.launcher.jar" %*
exit /b %ERRORLEVEL%
