@echo off
rem Starts Cutaway. It needs Java 17 or later, in JAVA_HOME or on PATH.
rem
rem CUTAWAY_OPTS  more options for the JVM
rem CUTAWAY_CDS   "off" neither makes nor uses the class-data-sharing archive
setlocal DisableDelayedExpansion

for %%F in ("%~dp0..\lib") do set "lib=%%~fF"
set "java="
for %%F in (java.exe) do set "java=%%~$PATH:F"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%java%" (
  echo cutaway: found no java to run; install a JDK, version 17 or later, or set JAVA_HOME>&2
  exit /b 3
)

set "share="
if "%CUTAWAY_CDS%"=="off" goto run

rem An archive of parsed classes suits only the JVM and the jars that it was made with.
for %%F in ("%java%") do set "name=%%~zF-%%~tF"
for %%F in ("%lib%\cutaway.jar") do set "name=%name%-%%~zF-%%~tF"
set "name=%name%-%lib:~-60%"
set "name=%name::=%"
set "name=%name:/=%"
set "name=%name:\=%"
set "name=%name: =%"
set "archive=%LOCALAPPDATA%\Cutaway\%name%.jsa"
set "attempt=%archive%.attempt"
if exist "%archive%" goto share

rem Nothing depends on this: whoever finds another run at it, or an earlier failure, goes without.
mkdir "%attempt%" 2>nul || goto run
echo Preparing a start-up cache; this happens once...>&2
"%java%" "@%lib%\jvm.options" "-XX:DumpLoadedClassList=%attempt%\classes" -cp "%lib%\cutaway.jar" dev.cutaway.internal.cli.Training "%attempt%" <nul >"%attempt%\log" 2>&1 || goto run
"%java%" "@%lib%\jvm.options" -Xshare:dump "-XX:SharedClassListFile=%attempt%\classes" "-XX:SharedArchiveFile=%attempt%\new.jsa" -cp "%lib%\cutaway.jar" <nul >>"%attempt%\log" 2>&1 || goto run
rem A truncated archive crashes the JVM that maps it, so it gets its name only when it is whole.
move /y "%attempt%\new.jsa" "%archive%" >nul 2>&1 || goto run
rmdir /s /q "%attempt%"

:share
set share="-XX:SharedArchiveFile=%archive%" "-Dcutaway.archive=%archive%"

:run
"%java%" "@%lib%\jvm.options" %share% %CUTAWAY_OPTS% -cp "%lib%\cutaway.jar" dev.cutaway.internal.cli.Main %*
exit /b %ERRORLEVEL%
