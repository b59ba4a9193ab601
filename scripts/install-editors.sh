#!/usr/bin/env bash
# Installs Neovim and Helix from conda-forge for the editor tests, in versions that Debian 12 does not have.
# They go to $BALGQL_EDITORS_DIR, or else to the user's cache. Needs micromamba.
set -euo pipefail

readonly NEOVIM=0.12 HELIX=25.07
readonly folder="${BALGQL_EDITORS_DIR:-${XDG_CACHE_HOME:-$HOME/.cache}/balgql/editors}"

is_installed() {
  [[ "$("$folder/bin/nvim" --version)" == "NVIM v$NEOVIM."* && "$("$folder/bin/hx" --version)" == "helix $HELIX"* ]]
} 2>/dev/null

if ! is_installed; then
  if ! command -v micromamba >/dev/null; then
    echo "Install micromamba and put it on your PATH: the editor tests get Neovim $NEOVIM and Helix $HELIX with it." >&2
    exit 1
  fi
  if [ -d "$folder/conda-meta" ]; then
    action=install
  elif [ -z "$(ls -A "$folder" 2>/dev/null)" ]; then
    action=create
    rmdir "$folder" 2>/dev/null || true
  else
    echo "$folder holds something else. Set BALGQL_EDITORS_DIR to an empty folder." >&2
    exit 1
  fi
  micromamba "$action" --yes --quiet --prefix "$folder" --override-channels --channel conda-forge "nvim=$NEOVIM" "helix=$HELIX"
  is_installed || { echo "The editors were installed in $folder, but do not start." >&2; exit 1; }
fi
echo "Neovim $NEOVIM and Helix $HELIX are in $folder"
