#!/usr/bin/env bash
# The packed tarball and an install from git must each give a working bx outside the checkout. The latter installs HEAD.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cat >"$work/probe.bxs" <<'SCRIPT'
function depth( n ) { return n == 0 ? 0 : 1 + depth( n - 1 ); }
sales = queryExecute( "SELECT 20 AS amount UNION ALL SELECT 22" );
Spreadsheet( "probe.xlsx" ).addRows( sales ).addRow( [ "=SUM(A1:A2)" ] ).save();
println( Spreadsheet( "probe.xlsx" ).getCellValue( 3, 1 ) & " " & depth( 2000 ) );
SCRIPT

expect() {
  [ "$2" = "$3" ] || { echo "$1 printed [$2], not [$3]." >&2; exit 1; }
}

try_install() {
  cd "$(mktemp -d "$work/user-XXXX")"
  echo '{ "private": true }' >package.json
  npm install --loglevel=error --no-audit --no-fund --prefer-offline "$1" >&2
  expect "The script" "$(node_modules/.bin/bx run "$work/probe.bxs")" "42 2000"
  cp node_modules/bx/examples/embedding.mjs .
  expect "The embedding example" "$(FORCE_COLOR=0 node embedding.mjs | sed -n 1p)" "10.625"
  echo "ok    npm install $1"
}

tarball=$(cd "$root" && npm pack --silent --pack-destination "$work")
try_install "git+file://$root" &
try_install "$work/$tarball"
wait $!
