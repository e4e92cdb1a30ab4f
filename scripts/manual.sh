#!/bin/sh
# usage: manual.sh PROGRAM
# Prints the man page. What it says of each command is that command's --help.
set -eu
program=$1
version=$("$program" --version)
commands=$("$program" --help | awk '/^  [a-z]/ { print $1 }')

# Turns a help text into roff. Indented lines that are not options keep their layout.
to_roff() {
    sed -e 's/\\/\\e/g' -e 's/-/\\-/g' -e "s/'/\\\\(aq/g" -e 's/^\./\\\&./' \
        -e 's/§/\\(sc/g' -e 's/³/^3/g' -e 's/²/^2/g' | awk '
        function fill() { if (verbatim) print ".fi"; verbatim = 0 }
        NR == 1 { sub(/^usage: /, ""); print "\\fB" $0 "\\fP"; next }
        /^$/ { fill(); paragraph = 1; next }
        /^  \\-\\-help / { next }
        /^  \\-\\-/ {
            fill()
            name = $1
            sub(/^  [^ ]+ /, "")
            value = match($0, /^[^ ]+/) ? " \\fI" substr($0, 1, RLENGTH) "\\fP" : ""
            sub(/^[^ ]* +/, "")
            print ".TP\n\\fB" name "\\fP" value "\n\\&" $0
            next
        }
        paragraph { print ".PP"; paragraph = 0 }
        /^ / { if (!verbatim) print ".nf"; verbatim = 1; print; next }
        { fill(); print }
        END { fill() }'
}

cat <<PAGE
.TH POLYFLOW 1 "" "$version" "User Commands"
.nh
.ad l
PAGE
cat <<'PAGE'
.SH NAME
polyflow \- compute and verify maximal polymatroidal network flows
.SH SYNOPSIS
.B polyflow
.I COMMAND
.RI [ ARGUMENT ...]
.br
.B polyflow
.BR \-\-help " | " \-\-version
.SH DESCRIPTION
In a polymatroidal network, a submodular function bounds the flow on every set of arcs that enter or
leave a node.
.B polyflow
finds a maximal flow and a minimum cut in exact arithmetic with Lawler and Martel's algorithm, and
checks them against a linear program and verifiers that share no algorithm with it.
.PP
A file named
.B \-
is standard input.
Results go to standard output, and all else to standard error.
.SH COMMANDS
PAGE
for command in $commands; do
    help=$("$program" "$command" --help)
    echo ".SS $command"
    printf '%s\n' "$help" | to_roff
done
cat <<'PAGE'
.SH NETWORK FILES
Every DIMACS maximum-flow file is a network.
Nodes and arcs count from 1, and a number is an integer, a decimal or a fraction.
.TP
.BI "p pmf " "NODES ARCS"
The header.
.TP
.BI "n " NODE " s\fR|\fPt"
The source or the sink.
.TP
.BI "a " "TAIL HEAD \fR[\fPCAPACITY\fR]\fP"
An arc.
.TP
.BI "f " NODE " in\fR|\fPout " "KIND \fR[\fPPARAMETER\fR...]\fP"
A capacity function on the arcs that the
.B e
and
.B g
lines after it name.
The kinds are cardinality, concave, laminar, coverage, table, graphic and linear.
.SH EXIT STATUS
.TP
.B 0
Done, and every check passed.
.TP
.B 1
A check failed.
.TP
.B 2
Bad usage or input.
.TP
.B 3
Undecided: a limit was reached, memory ran out, or a write failed.
.SH EXAMPLES
.nf
polyflow gen layered \-\-arcs 200 \-\-seed 1 > network.pmf
polyflow solve network.pmf > network.sol
polyflow verify network.pmf network.sol
.fi
.SH SEE ALSO
The header
.I polyflow.h
describes the C library, and the folder
.I docs
of the source distribution all file formats.
.PP
E. L. Lawler and C. U. Martel,
.IR "Computing Maximal \(lqPolymatroidal\(rq Network Flows" ,
Memorandum UCB/ERL M80/52, 1980.
PAGE
