@echo off
rem Runs bx from a checkout on Windows. After changing the source, build again with "npm run build".
if not exist "%~dp0dist\.built" node "%~dp0scripts\setup.mjs" || exit /b 1
node --stack-size=7000 --min-semi-space-size=16 "%~dp0bin\bx.cjs" %*
