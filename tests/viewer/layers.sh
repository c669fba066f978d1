#!/bin/sh
# Fails if the viewer's files include or call each other in a circle, or a folder uses one above it.
# Usage: layers.sh VIEWER_FOLDER LIBRARY
set -eu
cd "$1"
layers='data state widgets panels layout paint input'

# Both print "user used" for each pair of modules, as in "state/sums state/view".
includes() {
    grep -r --include='*.[ch]' '^#include "' . | sed -E 's|^\./(.*)\.[ch]:#include "(.*)\.h".*|\1 \2|'
}
calls() {
    # Meson names the object of state/view.c state_view.c.o.
    nm -P -g "$1" | awk -v folders="^($(echo "$layers" | tr ' ' '|'))_" '
        /:$/ { sub(/\.c\.o.*/, ""); sub(/.*[[\/]/, ""); module = $0
               if (module ~ folders) sub(/_/, "/", module)
               next }
        $2 == "U" { uses[module " " $1] }
        $2 ~ /^[TDRB]$/ { home[$1] = module; defined++ }
        END { for (use in uses) { split(use, pair); if (pair[2] in home) print pair[1], home[pair[2]] }
              exit !defined }'
}

uses=$(includes && calls "$2")
# The list of panels includes nothing, and gives every layer their constants.
echo "$uses" | awk -v layers="$layers" '
    BEGIN { for (i = split(layers, names); i > 0; i--) rank[names[i]] = i }
    { split($1, user, "/"); split($2, used, "/") }
    user[1] in rank && ($2 !~ /\// || rank[user[1]] < (used[1] in rank ? rank[used[1]] : 0)) &&
        $2 != "panels/list" { print $1 " uses " $2 ", which is above it"; is_wrong = 1 }
    END { exit is_wrong }'
echo "$uses" | tsort >/dev/null
