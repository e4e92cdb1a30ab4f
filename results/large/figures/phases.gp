# Written by polyflow experiment. To draw it again:
#   gnuplot -e "format = 'pdf'" phases.gp > phases.pdf
if (!exists('format')) { format = 'svg' }
if (format eq 'pdf') {
    set terminal pdfcairo size 3.4in,2.90in font 'Helvetica,8' fontscale 0.75
    marker = 0.46
} else {
    set terminal svg size 544,464 font 'sans-serif,16' background 'white' lw 1.4
    marker = 0.62
}
set style line 98 linecolor rgb '#555555' dashtype (6,6)
set style line 99 linecolor rgb '#A0A0A0' pointtype 7 pointsize 0.4 * marker
set border 3
set tics nomirror out scale 0.6, 0.3
set xtics offset 0, 0.3
set xlabel offset 0, 0.7
set ylabel offset 0.8, 0
set key Left reverse samplen 1.5 width 1 noenhanced
$series0 << END
9990 9
30024 11
100008 14
300024 13
1000026 17
9998 28
30000 42
99998 58
300000 62
999998 70
10010 10
30012 5
100127 5
300312 3
999698 3
9968 13
30008 14
100296 17
300054 19
1000258 20
9999 10
30001 14
99999 15
300001 14
999999 15
9937 12
30160 17
99912 20
300416 18
998193 18
10000 12
30000 13
100000 13
300000 14
1000000 17
10000 11
30000 15
100000 20
300000 17
1000000 19
9936 83
30636 155
98307 263
296439 452
991916 739
10000 23
30000 32
100000 37
10008 33
30000 40
100008 37
10008 32
30000 30
100008 33
3000 23
10000 27
30000 30
3000 18
10000 22
30000 25
3000 5
10000 6
30000 7
3000 2
10000 2
30000 2
END
set style line 1 linecolor rgb '#E69F00' pointtype 5 dashtype solid pointsize marker linewidth 1.2
$series1 << END
2999 1500
9999 5000
29999 15000
END
set style line 2 linecolor rgb '#0072B2' pointtype 9 dashtype solid pointsize marker linewidth 1.2
$series2 << END
1024 128
2048 256
3072 384
4096 512
END
set style line 3 linecolor rgb '#000000' pointtype 7 dashtype solid pointsize marker linewidth 1.2
$series3 << END
64 6
128 12
192 18
256 22
END
set style line 4 linecolor rgb '#D55E00' pointtype 4 dashtype solid pointsize marker linewidth 1.2
$series4 << END
128 12
256 22
384 32
512 44
768 64
END
set style line 5 linecolor rgb '#009E73' pointtype 2 dashtype solid pointsize marker linewidth 1.2
$series5 << END
1024 76
2048 172
3068 246
4094 331
END
set label 'm' at graph 1.015, first 1.3e+06
set logscale xy
set xrange [49.23:1.3e+06]
set yrange [1.333:1.951e+06]
set rmargin 5.5
set format y '10^{%T}'
set ytics 10
set xlabel 'arcs, m'
set ylabel 'phases'
set format x '10^{%T}'
set key above left horizontal
set samples 2
plot \
    $series0 with points ls 99 title 'others', \
    $series1 with linespoints ls 1 title 'chain', \
    $series2 with linespoints ls 2 title 'shuttle', \
    $series3 with linespoints ls 3 title 'seesaw', \
    $series4 with linespoints ls 4 title 'sorter', \
    $series5 with linespoints ls 5 title 'zadeh', \
    for [power in '1'] x ** int(power) ls 98 notitle
