@echo off
rem Runs Cutaway from this checkout, and builds it first if a source has changed.
setlocal DisableDelayedExpansion

set "install="
for /f "usebackq delims=" %%N in (`powershell -NoProfile -ExecutionPolicy Bypass -File "%~dp0build-if-changed.ps1"`) do set "install=%%N"
if not defined install exit /b 3

rem Without "call", control passes on for good, and the arguments are not expanded a second time.
"%~dp0..\target\installs\%install%\bin\cutaway.cmd" %*
