#!/bin/sh
# Adds Hungarian Planner, where it lies now, to this user's menu of applications.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
menu=${XDG_DATA_HOME:-$HOME/.local/share}/applications
mkdir -p "$menu"
folder=$(printf %s "$here" | sed 's/[&|\\]/\\&/g')
sed "s|@FOLDER@|$folder|" "$here/hungarian-planner.desktop" >"$menu/hungarian-planner.desktop"
