#!/usr/bin/env bash
# Installs code-server, which is VS Code served to a browser, for the editor tests. Everything comes from npm.
# It goes to $CODE_SERVER_DIR, or else to the user's cache. Needs Node 20, ripgrep, Python 3, make and a C++ compiler.
set -euo pipefail

readonly VERSION=4.100.3 # VS Code 1.100, which runs on Node 20
readonly folder="${CODE_SERVER_DIR:-${XDG_CACHE_HOME:-$HOME/.cache}/balgql/code-server}"
readonly package="$folder/node_modules/code-server"
readonly vscode="$package/lib/vscode"

# Tries the result of every step, so that an interrupted install is done again.
is_installed() {
  [ -x "$vscode/node_modules/@vscode/ripgrep/bin/rg" ] && [ -d "$vscode/extensions/node_modules" ] &&
    (cd "$package" && node -e 'require("argon2"); process.exit(require("./package.json").version !== process.argv[1] ? 1 : 0)' "$VERSION") &&
    (cd "$vscode" && node -e 'for (const name of ["@vscode/spdlog", "native-watchdog", "node-pty"]) require(name)')
} 2>/dev/null

# Install scripts would download binaries, so they are off, and the native parts are compiled below.
install_into() {
  (cd "$1" && npm install --ignore-scripts --omit=dev --no-audit --no-fund)
}

if is_installed; then
  echo "code-server $VERSION is in $folder"
  exit
fi

for tool in node npm rg python3 make c++; do
  command -v "$tool" >/dev/null || { echo "Install $tool first: code-server needs it." >&2; exit 1; }
done

mkdir -p "$folder"
if [ -n "$(ls -A "$folder")" ] && ! grep -qs '"code-server"' "$folder/package.json"; then
  echo "$folder holds something else. Set CODE_SERVER_DIR to an empty folder." >&2
  exit 1
fi
echo "{\"private\": true, \"dependencies\": {\"code-server\": \"$VERSION\"}}" >"$folder/package.json"
install_into "$folder"
install_into "$vscode"

# node-gyp takes its headers from this Node, and not from the web.
npm_config_nodedir="$(node -p 'path.resolve(fs.realpathSync(process.execPath), "../..")')"
export npm_config_nodedir JOBS=max
(cd "$folder" && npm_config_build_from_source=true npm rebuild argon2)
for native in @vscode/spdlog native-watchdog node-pty; do
  (cd "$vscode" && npm explore "$native" -- node-gyp rebuild --loglevel=error)
done

# VS Code looks for its modules and its search tool where a desktop build has them.
ln -sfn node_modules "$vscode/node_modules.asar"
mkdir -p "$vscode/node_modules/@vscode/ripgrep/bin"
ln -sf "$(command -v rg)" "$vscode/node_modules/@vscode/ripgrep/bin/rg"
install_into "$vscode/extensions"

is_installed || { echo "code-server was installed in $folder, but does not load." >&2; exit 1; }
echo "code-server $VERSION is in $folder"
