# usage: awk -F , [-v shrink=N] -f report.awk bench.csv
# The benchmark's ratios beside their targets, in Markdown. Exits 1 on a failure or a disagreement.
#
# A capped time is only a lower bound, so a ratio travels with a `bound`: "" if it was measured,
# ">" or "<" if the truth lies that way, and "?" if nothing is known.

NR > 1 {
    if (!(($1, $2, $3) in number)) {
        number[$1, $2, $3] = ++count
        row[count] = $1; name[count] = $2; arcs[count] = $3
    }
    i = number[$1, $2, $3]
    status[i, $4] = $5; seconds[i, $4] = $7; bytes[i, $4] = $8
    comparisons += $10 != "na"
    if ($5 == "failed" || $10 == "no")
        faults = faults "- " $2 ", " $3 " arcs: " $4 ($10 == "no" ? " gives another value" : " failed") "\n"
}

function is_timed(i, program) {
    return status[i, program] == "ok" || status[i, program] == "capped"
}

function figure(x) {
    return x >= 100 ? sprintf("%.0f", x) : sprintf("%.3g", x)
}

function time_text(i, program,    s) {
    if (!is_timed(i, program))
        return status[i, program] == "failed" ? "failed" : "not run"
    s = seconds[i, program]
    return (status[i, program] == "capped" ? "> " : "") (s < 1 ? figure(1000 * s) " ms" : figure(s) " s")
}

function join_bounds(a, b) {
    return a == "" || a == b ? b : b == "" ? a : "?"
}

# Sets `ratio` and `bound`.
function divide(i, over, j, under) {
    ratio = 1; bound = "?"
    if (!is_timed(i, over) || !is_timed(j, under))
        return
    ratio = seconds[i, over] / seconds[j, under]
    bound = join_bounds(status[i, over] == "capped" ? ">" : "", status[j, under] == "capped" ? "<" : "")
}

function verdict(relation, target,    holds) {
    if (relation == "")
        return ""
    holds = relation == "≥" ? ratio >= target : ratio <= target
    if (bound == "?" || (bound != "" && holds != ((bound == ">") == (relation == "≥"))))
        return "unknown"
    return holds ? "met" : "**missed**"
}

function line(work, ours, other, meaning, relation, target) {
    printf "| %s | %s | %s | %s | %s | %s |\n", work, ours, other,
        bound == "?" ? "" : (bound == "" ? "" : bound " ") figure(ratio) meaning,
        relation == "" ? "" : relation " " target, verdict(relation, target)
}

function title(i) {
    return "`" name[i] "`, " arcs[i] " arcs"
}

function speedup(i, peer, relation, target) {
    divide(i, peer, i, "solve")
    line(title(i), time_text(i, "solve"), peer " " time_text(i, peer), "× as fast", relation, target)
}

function slowdown(i, j, peer, label, relation, target) {
    divide(i, "solve", j, peer)
    line(title(i), time_text(i, "solve"), label " " time_text(j, peer), "× the time", relation, target)
}

function faster_solver(i) {
    return is_timed(i, "clp") && (!is_timed(i, "lp") || seconds[i, "clp"] < seconds[i, "lp"]) ? "clp" : "lp"
}

function add_to_mean(group) {
    logs[group] += log(ratio); members[group]++
    bounds[group] = join_bounds(bounds[group], bound)
}

function mean(group, work, meaning, relation, target) {
    ratio = exp(logs[group] / members[group]); bound = bounds[group]
    line("**" work ", geometric mean of " members[group] "**", "", "", meaning, relation, target)
}

function growth(i, relation, target) {
    slowdown(i, i - 1, "solve", "at " arcs[i - 1] " arcs", relation, target)
}

function memory(i) {
    ratio = bytes[i, "solve"] / arcs[i]; bound = status[i, "solve"] == "ok" ? "" : "?"
    line(title(i) ", peak memory", figure(bytes[i, "solve"] / 1e6) " MB", "", " bytes per arc", "≤", 300)
}

function report(i,    is_last) {
    is_last = row[i + 1] != row[i]
    if (row[i] == "layered") {
        speedup(i, "clp", "≥", 100)
        speedup(i, "lp")
    } else if (row[i] == "families" || row[i] == "hard") {
        speedup(i, faster_solver(i))
        add_to_mean(row[i])
        if (is_last && row[i] == "families")
            mean("families", "Other families but the hard ones", "× as fast", "≥", 30)
    } else if (row[i] == "forest" && !is_last) {
        speedup(i, "sage", "≥", 300)
    } else if (row[i] == "forest") {
        slowdown(i, i - 1, "solve", "as a graph", "≤", 5)
    } else if (row[i] == "frames" || row[i] == "quadratic") {
        slowdown(i, i, "lemon", "lemon")
        add_to_mean(row[i])
        if (is_last && row[i] == "frames")
            mean("frames", "Frames", "× the time", "≤", 4)
    } else if (row[i] == "scaling" && is_last) {
        growth(i, "≤", 25)
        memory(i)
    } else if (row[i] == "degree" && name[i] == name[i - 1]) {
        growth(i)
    }
    if (is_timed(i, "verify")) {
        divide(i, "verify", i, "solve")
        line(title(i) ", `verify`", time_text(i, "verify"), "solve " time_text(i, "solve"), "× the time", "≤", 1)
    }
}

END {
    if (shrink > 1)
        print "Sizes are divided by " shrink ", so the targets do not apply.\n"
    print "| Work | polyflow | Against | Ratio | Target | Verdict |"
    print "|---|---|---|---|---|---|"
    for (i = 1; i <= count; i++)
        report(i)
    printf "\n%s", faults != "" ? faults : "All " comparisons + 0 " comparisons of values agree.\n"
    exit faults != ""
}
