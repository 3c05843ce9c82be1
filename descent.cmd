@echo off
rem Runs Descent, building the jar first if it is missing or older than its sources.
setlocal
set "DESCENT_HOME=%~dp0"
set "DESCENT_JAR=%~dp0target\descent.jar"
set "DESCENT_ARCHIVES=%~dp0target\archives"
set "DESCENT_JAVA=java"
if defined JAVA_HOME set "DESCENT_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME where java >nul 2>nul || goto nojava

if not exist "%DESCENT_JAR%" goto build
"%DESCENT_JAVA%" -XX:TieredStopAtLevel=1 -cp "%DESCENT_JAR%" descent.system.StaleJar "%DESCENT_HOME%pom.xml" "%DESCENT_HOME%src\main" "%DESCENT_HOME%resources" "%DESCENT_HOME%sample-grammars" >nul 2>nul <nul
if not errorlevel 1 goto run

:build
where mvn >nul 2>nul || goto nomaven
echo Building Descent... 1>&2
pushd "%DESCENT_HOME%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package 1>&2 <nul
set "DESCENT_BUILD=%errorlevel%"
popd
if not "%DESCENT_BUILD%"=="0" goto failed

:run
rem Descent makes its class archives in the background, after a run that had none.
set "DESCENT_KIND=commands"
set "DESCENT_FIRST=%~1"
if not defined DESCENT_FIRST set "DESCENT_FIRST=."
if exist "%DESCENT_FIRST%" set "DESCENT_KIND=window"
set "DESCENT_ARCHIVE=%DESCENT_ARCHIVES%\%DESCENT_KIND%.jsa"
set "DESCENT_MORE=-Xmixed"
if %DESCENT_KIND%==window set "DESCENT_MORE=@%DESCENT_HOME%packaging\window-options"
set "DESCENT_SHARING=-Xshare:auto"
if exist "%DESCENT_ARCHIVE%" set "DESCENT_SHARING=-XX:SharedArchiveFile=%DESCENT_ARCHIVE%"
"%DESCENT_JAVA%" "@%DESCENT_HOME%packaging\java-options" "%DESCENT_MORE%" "-Ddescent.archives=%DESCENT_ARCHIVES%" "%DESCENT_SHARING%" -jar "%DESCENT_JAR%" %*
exit /b %errorlevel%

:nojava
echo descent: error: Java was not found. Install a JDK, version 17 or later. 1>&2
exit /b 2

:nomaven
echo descent: error: Maven was not found. Install it: Descent builds itself on first use. 1>&2
exit /b 2

:failed
echo descent: error: the build failed. 1>&2
exit /b 2
