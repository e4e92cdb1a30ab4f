# Written by polyflow experiment. To draw it again:
#   gnuplot -e "format = 'pdf'" digits.gp > digits.pdf
if (!exists('format')) { format = 'svg' }
if (format eq 'pdf') {
    set terminal pdfcairo size 3.4in,2.82in font 'Helvetica,8' fontscale 0.75
    marker = 0.46
} else {
    set terminal svg size 544,451 font 'sans-serif,16' background 'white' lw 1.4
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
set key at screen 0, screen 0.99 top left vertical maxrows 3
set tmargin at screen 0.801
set logscale xy
set ylabel 'augmentations'
set xrange [0.7943:125.9]
set xtics 1, 10
set format x '10^{%T}'
set yrange [36.14:2.019e+04]
set ytics 1, 10
set format y '10^{%T}'
set style line 1 linecolor rgb '#000000' pointtype 5 dashtype solid pointsize marker linewidth 1.2
$series1 << END
1 322.225
3 635.55
10 1500.925
30 4068.425
100 12883.825
END
set style line 2 linecolor rgb '#D55E00' pointtype 6 dashtype solid pointsize marker linewidth 1.2
$series2 << END
1 48.175
4 92.65
10 173.45
30 445.05
100 1378.65
END
set style line 3 linecolor rgb '#0072B2' pointtype 11 dashtype solid pointsize marker linewidth 1.2
$series3 << END
1 605.4
3 906.057143
10 1973.57143
30 4870.48571
100 15147.7714
END
set xlabel 'digits of the largest cost'
plot \
    $series1 with linespoints ls 1 title 'layered-costs, size 256', \
    $series2 with linespoints ls 2 title 'transshipment, size 256', \
    $series3 with linespoints ls 3 title 'sparse-costs, size 256'
