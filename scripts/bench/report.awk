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
    add_round(i SUBSEP $4, $5, $7, $8)
    comparisons += $10 != "na"
    if ($5 == "failed" || $10 == "no")
        faults = faults "- " $2 ", " $3 " arcs: " $4 ($10 == "no" ? " gives another value" : " failed") "\n"
}

# Of values[1] to values[n], which it sorts.
function median(values, n,    i, k, value) {
    for (i = 2; i <= n; i++) {
        value = values[i]
        for (k = i; k > 1 && values[k - 1] > value; k--)
            values[k] = values[k - 1]
        values[k] = value
    }
    return (values[int((n + 1) / 2)] + values[int(n / 2) + 1]) / 2
}

# Of several rounds, the median time and the largest size count, and a status other than ok.
function add_round(key, outcome, time, size,    n, k, times) {
    n = ++rounds[key]
    round_seconds[key, n] = time + 0
    for (k = 1; k <= n; k++)
        times[k] = round_seconds[key, k]
    seconds[key] = median(times, n)
    if (size + 0 > bytes[key])
        bytes[key] = size + 0
    if (n == 1 || status[key] == "ok")
        status[key] = outcome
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

# Sets `bound`, and `ratio` to the median of the rounds' own ratios.
function divide(i, over, j, under,    k, ratios) {
    ratio = 1; bound = "?"
    if (!is_timed(i, over) || !is_timed(j, under))
        return
    for (k = 1; k <= rounds[i, over]; k++)
        ratios[k] = round_seconds[i, over, k] / round_seconds[j, under, k]
    ratio = median(ratios, rounds[i, over])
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

function speedup(i, ours, peer, relation, target) {
    divide(i, peer, i, ours)
    line(title(i), ours " " time_text(i, ours), peer " " time_text(i, peer), "× as fast", relation, target)
}

function slowdown(i, ours, j, peer, label, relation, target) {
    divide(i, ours, j, peer)
    line(title(i), ours " " time_text(i, ours), label " " time_text(j, peer), "× the time", relation, target)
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
    slowdown(i, "solve", i - 1, "solve", "at " arcs[i - 1] " arcs", relation, target)
}

function memory(i, program, target) {
    ratio = bytes[i, program] / arcs[i]; bound = status[i, program] == "ok" ? "" : "?"
    line(title(i) ", peak memory", figure(bytes[i, program] / 1e6) " MB", "", " bytes per arc", "≤", target)
}

function report_family(i, is_last) {
    speedup(i, "solve", faster_solver(i))
    add_to_mean("families")
    slowdown(i, "auto", i, "solve", "solve")
    add_to_mean("auto")
    if (!is_last)
        return
    mean("families", "Other random families", "× as fast", "≥", 30)
    mean("auto", "`auto` against `paths` on them", "× the time")
}

function report_classical(i, is_last) {
    slowdown(i, "solve", i, "lemon", "lemon")
    slowdown(i, "auto", i, "boost", "boost")
    slowdown(i, "auto", i, "lemon", "lemon", "≤", row[i] == "frames" ? 1 : 3)
    add_to_mean(row[i])
    if (is_last && row[i] == "frames")
        mean("frames", "Frames", "× the time", "≤", 0.5)
}

function report(i,    is_last) {
    is_last = row[i + 1] != row[i]
    if (row[i] == "layered") {
        speedup(i, "solve", "clp", "≥", 100)
        speedup(i, "solve", "lp")
    } else if (row[i] == "families") {
        report_family(i, is_last)
    } else if (row[i] == "hard") {
        speedup(i, "auto", faster_solver(i), "≥", 1)
    } else if (row[i] == "forest" && !is_last) {
        speedup(i, "solve", "sage", "≥", 300)
    } else if (row[i] == "forest") {
        slowdown(i, "solve", i - 1, "solve", "as a graph", "≤", 5)
    } else if (row[i] == "frames" || row[i] == "quadratic") {
        report_classical(i, is_last)
    } else if (row[i] == "scaling" && is_last) {
        speedup(i, "solve", "earlier", "≥", 2)
        growth(i, "≤", 15)
        memory(i, "solve", 300)
    } else if ((row[i] == "degree" || row[i] == "intersect") && name[i] == name[i - 1]) {
        growth(i, "≤", row[i] == "degree" ? 15 : 20)
    } else if (row[i] == "callbacks") {
        first_callbacks = first_callbacks ? first_callbacks : i
        slowdown(i, "solve", first_callbacks, "earlier", "1.0 on 40", "≤", name[i] == name[i - 1] ? 1 : 0.1)
    } else if (row[i] == "partition") {
        if (!is_last)
            slowdown(i, "partition", i, "pebbles", "pebble game", "≤", 1)
        memory(i, "partition", 400)
    } else if (row[i] == "costs") {
        speedup(i, "solve", faster_solver(i), "≥", 30)
    } else if (row[i] == "digits" && row[i - 1] == row[i]) {
        slowdown(i, "solve", i - 1, "solve", "a quarter of the digits")
    } else if (row[i] == "transshipment") {
        slowdown(i, "solve", i, "lemon", "lemon", "≤", 3)
    } else if (row[i] == "weights") {
        speedup(i, "solve", "sage", "≥", 100)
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
