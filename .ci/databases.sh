# Source this to start throw-away PostgreSQL and MariaDB servers on loopback. It needs root on Debian.
# It exports BX_TEST_POSTGRES and BX_TEST_MYSQL, and defines stop_databases.

databases_folder=$(mktemp -d)
databases_password=$(od -An -N12 -tx1 /dev/urandom | tr -d ' \n')
postgres_bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
mariadb_pid=

free_port() {
  node -e 'const server = net.createServer().listen(0, "127.0.0.1", () => { process.stdout.write(`${server.address().port}`); server.close(); })'
}

as_postgres() {
  (cd / && runuser -u postgres -- "$postgres_bin/$1" "${@:2}")
}

start_postgres() {
  local folder=$databases_folder/postgres port
  port=$(free_port)
  install -d -o postgres "$folder"
  echo "$databases_password" >"$folder/password"
  as_postgres initdb -D "$folder/data" -U bx --pwfile "$folder/password" -A scram-sha-256 -E UTF8 --no-locale --no-sync >/dev/null &&
    as_postgres pg_ctl start -D "$folder/data" -l "$folder/log" --wait --silent \
      -o "-c listen_addresses=127.0.0.1 -c port=$port -c unix_socket_directories=$folder -c fsync=off" || return 1
  export BX_TEST_POSTGRES="postgres://bx:$databases_password@127.0.0.1:$port/postgres"
}

start_mariadb() {
  local folder=$databases_folder/mariadb port
  port=$(free_port)
  install -d -o mysql "$folder"
  local common=(--no-defaults --user=mysql --datadir="$folder/data" --innodb-log-file-size=8M)
  mariadb-install-db "${common[@]}" --skip-test-db >"$folder/log" 2>&1 || { cat "$folder/log" >&2; return 1; }
  /usr/sbin/mariadbd "${common[@]}" --bind-address=127.0.0.1 --port="$port" --socket="$folder/socket" --skip-name-resolve >>"$folder/log" 2>&1 &
  mariadb_pid=$!
  local client=(mariadb --no-defaults --socket="$folder/socket" --user=root)
  for _ in $(seq 240); do
    if "${client[@]}" -e "SELECT 1" >/dev/null 2>&1 || ! kill -0 "$mariadb_pid" 2>/dev/null; then break; fi
    sleep 0.25
  done
  "${client[@]}" -e "CREATE DATABASE bx CHARACTER SET utf8mb4; GRANT ALL ON bx.* TO bx@'127.0.0.1' IDENTIFIED BY '$databases_password'" ||
    { cat "$folder/log" >&2; return 1; }
  export BX_TEST_MYSQL="mysql://bx:$databases_password@127.0.0.1:$port/bx"
}

stop_databases() {
  if [ -e "$databases_folder/postgres/data/postmaster.pid" ]; then
    as_postgres pg_ctl stop -D "$databases_folder/postgres/data" -m immediate --silent || true
  fi
  if [ -n "$mariadb_pid" ] && kill "$mariadb_pid" 2>/dev/null; then wait "$mariadb_pid" || true; fi
  rm -rf "$databases_folder"
  unset BX_TEST_POSTGRES BX_TEST_MYSQL
}

chmod 755 "$databases_folder"
start_postgres && start_mariadb || { stop_databases; return 1; }
