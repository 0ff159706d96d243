@echo off
rem Starts Packwright on Windows: the command line if the first argument is a command or an option, else the
rem workbench. JAVA_HOME picks the Java, and PACKWRIGHT_JAVA_OPTS adds options to it.
setlocal
set "PW_HOME=%~dp0"
set "PW_JAVA=java"
if defined JAVA_HOME set "PW_JAVA=%JAVA_HOME%\bin\java"
set "PW_OPTIONS=-XX:MaxRAMPercentage=50 -Djava.awt.headless=true %PACKWRIGHT_JAVA_OPTS%"

"%PW_JAVA%" -fullversion >nul 2>&1
if errorlevel 1 goto no_java
rem The answer reads: openjdk full version "17.0.15+6"
set "PW_MAJOR=0"
for /f "tokens=4" %%v in ('call "%PW_JAVA%" -fullversion 2^>^&1') do (
    for /f "delims=.+-" %%m in ("%%~v") do set "PW_MAJOR=%%m"
)
if %PW_MAJOR% lss 17 goto old_java

if "%~1"=="" goto workbench
for %%c in (solve inspect check export experiment sprites help) do if "%~1"=="%%c" goto command_line
if exist "%~1" goto workbench

:command_line
set "CLASSPATH="
for /f "usebackq eol=#" %%b in ("%PW_HOME%configuration\command-line.bundles") do (
    for %%j in ("%PW_HOME%plugins\%%b_*.jar") do call :add_jar "%%~fj"
)
"%PW_JAVA%" %PW_OPTIONS% org.packwright.cli.Main %*
exit /b %errorlevel%

:workbench
for %%j in ("%PW_HOME%plugins\org.eclipse.equinox.launcher_*.jar") do set "PW_EQUINOX=%%~fj"
start "" "%PW_JAVA%w" %PW_OPTIONS% "-Dpackwright.examples=%PW_HOME%examples" -jar "%PW_EQUINOX%" -data @noDefault %*
exit /b 0

:add_jar
set "CLASSPATH=%CLASSPATH%%~1;"
exit /b 0

:no_java
echo packwright: found no Java. Install Java 17 or newer, or set JAVA_HOME to it. 1>&2
goto failed

:old_java
echo packwright: this Java is too old. Install Java 17 or newer, or set JAVA_HOME to it. 1>&2

:failed
rem After a double click, the window would close before the message could be read.
if "%~1"=="" pause
exit /b 1
