@echo off
rem Runs the ringroute command from an unpacked archive. To install it, add its folder to your PATH.
rem RINGROUTE_JAVA_OPTS adds JVM options, which win over the defaults: set RINGROUTE_JAVA_OPTS=-Xmx8g
rem This script is untested on Windows.

rem No path is expanded inside parentheses, which the one in "Program Files (x86)" would close.
setlocal EnableExtensions DisableDelayedExpansion

set "_java="
if defined JAVA_HOME goto from_home
for %%j in (java.exe) do set "_java=%%~$PATH:j"
if defined _java goto check_version
>&2 echo ringroute: cannot find java.exe; put Java 17 or later on PATH, or set JAVA_HOME to it
exit /b 1

:from_home
set "_java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%_java%" goto check_version
>&2 echo ringroute: cannot find "%_java%"; put Java 17 or later on PATH, or set JAVA_HOME to it
exit /b 1

:check_version
for %%j in ("%_java%") do set "_release=%%~dpj..\release"
if not exist "%_release%" goto choose_collector
set "_major="
for /f "usebackq tokens=1,2 delims==.-" %%a in ("%_release%") do if "%%a"=="JAVA_VERSION" set "_major=%%b"
if not defined _major goto choose_collector
set "_major=%_major:"=%"
if %_major% geq 17 goto choose_collector
>&2 echo ringroute: "%_java%" is too old; set JAVA_HOME to Java 17 or later
exit /b 1

:choose_collector
rem Naming a second collector is an error and no override.
set "_collector=-XX:+UseParallelGC"
if not defined RINGROUTE_JAVA_OPTS goto run
set "_options=%RINGROUTE_JAVA_OPTS:"=%"
if not "%_options:+UseSerialGC=%"=="%_options%" set "_collector="
if not "%_options:+UseG1GC=%"=="%_options%" set "_collector="
if not "%_options:+UseZGC=%"=="%_options%" set "_collector="
if not "%_options:+UseShenandoahGC=%"=="%_options%" set "_collector="
if not "%_options:+UseEpsilonGC=%"=="%_options%" set "_collector="

:run
"%_java%" "@%~dp0lib\jvm.options" %_collector% %RINGROUTE_JAVA_OPTS% -jar "%~dp0lib\ringroute.jar" %*
exit /b %ERRORLEVEL%
