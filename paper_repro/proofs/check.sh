#!/bin/sh
# Compile every Coq file of this folder into the folder $1, and fail if one assumes anything.
set -eu
build=${1:?usage: check.sh BUILD_FOLDER}

missing() {
    echo "$1 is not installed. The proofs need Coq 8.16 and Mathematical Components 1.15." >&2
    echo "On Debian 12: apt-get install coq libcoq-mathcomp-algebra" >&2
    exit 1
}

command -v coqc > /dev/null || missing Coq
sources=$(dirname "$0")
mkdir -p "$build"
rm -f "$build"/*.vo  # an old one could stand in for a file that is gone

for file in $(coqdep -sort -Q "$sources" Barbier "$sources"/*.v); do
    name=$(basename "$file" .v)
    echo "coqc $name.v"
    # Loading Mathematical Components raises these two warnings.
    coqc -q -no-glob -w -notation-overridden,-ambiguous-paths \
        -Q "$build" Barbier -o "$build/$name.vo" "$file" || {
        [ -d "$(coqc -where)/user-contrib/mathcomp/algebra" ] || missing "Mathematical Components"
        exit 1
    }
done

# coqchk checks the compiled files again. It lists each axiom, admitted lemma and disabled check,
# whether or not a theorem uses it. With -norec it takes the libraries as checked, which saves
# minutes. It then cannot see inside their sealed modules, and lists the fields of those as axioms.
# Any other line of its summary is a failure, unless it is known to be harmless.
sealed='^ +(mathcomp\.(ssreflect|fingroup|algebra)|Coq\.ssr\.ssrunder)\.[^ ]+$'
harmless='^ *$|^CONTEXT SUMMARY$|^=+$|^\* Theory: Set is predicative$|^\* Axioms:$|: <none>$'
summary=$build/summary.txt
modules=$(for file in "$sources"/*.v; do echo "-norec Barbier.$(basename "$file" .v)"; done)
coqchk -silent -o -Q "$build" Barbier $modules > "$summary" 2>&1 || { cat "$summary" >&2; exit 1; }
if assumed=$(grep -Ev -e "$sealed" -e "$harmless" "$summary"); then
    printf 'The proofs assume what they do not prove:\n%s\n' "$assumed" >&2
    exit 1
fi
if grep -Hnw Module "$sources"/*.v >&2; then
    echo "Use a Section in place of a Module, since coqchk lists no axiom inside a functor." >&2
    exit 1
fi
echo "Every theorem is proved, with no axiom and nothing admitted."
