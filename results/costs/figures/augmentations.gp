# Written by polyflow experiment. To draw it again:
#   gnuplot -e "format = 'pdf'" augmentations.gp > augmentations.pdf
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
set xrange [10.85:5.585e+04]
set xtics 1, 10
set format x '10^{%T}'
set yrange [5.307:3.602e+05]
set ytics 1, 100
set format y '10^{%T}'
set ytics 1, 10
set style line 1 linecolor rgb '#000000' pointtype 5 dashtype solid pointsize marker linewidth 1.2
$series1 << END
16 58.35
30 107.15
64 183.9
108 207.225
270 635.55
486 1221.725
1026 2755.2
2052 5690.7
4104 11567.4
8208 23329.4
32778 94204.2
END
set style line 2 linecolor rgb '#D55E00' pointtype 6 dashtype solid pointsize marker linewidth 1.2
$series2 << END
16 8.8
32 9.4
64 25.675
128 57.5
256 92.65
512 170.3
1024 276.3
2048 439
4096 673.4
8192 1126.2
32768 2628
END
set style line 3 linecolor rgb '#0072B2' pointtype 11 dashtype solid pointsize marker linewidth 1.2
$series3 << END
21.0384615 70.1923077
37.5 122.382353
70.1071429 222.75
145.068966 466.551724
271.142857 906.057143
587.88 1857.36
1129.33333 3696
2192 7242.5
4519.5 14769.1667
9330.33333 29768.3333
37874.25 120123.75
END
set style line 4 linecolor rgb '#009E73' pointtype 1 dashtype solid pointsize marker linewidth 1.2
$series4 << END
16.2962963 54.6296296
36.3461538 115.153846
71.0333333 221.233333
136.892857 434.607143
280.074074 871.740741
532.806452 1674.93548
1057.5 3248.16667
2059 6543.16667
4192.57143 13064.8571
END
set style line 5 linecolor rgb '#CC79A7' pointtype 13 dashtype solid pointsize marker linewidth 1.2
$series5 << END
18 96.2916667
37.6551724 197.689655
75.9285714 434.428571
128.5 744.75
279 1648.60714
535.047619 3221.85714
1110.6 6518.9
2142.8 12542.8
4413 27186.8
8696.5 53413
35491 217207.333
END
set style line 6 linecolor rgb '#E69F00' pointtype 8 dashtype solid pointsize marker linewidth 1.2
$series6 << END
18.25 30.1875
34.9310345 53.8275862
69.1333333 105.366667
137.75 219.041667
265.09375 435.84375
533.214286 866.428571
1120.625 1977.25
2160.375 3447.375
4184.4 6928.6
8461.75 13549.5
37836 69680
END
set xlabel 'arcs, m'
plot \
    $series1 with linespoints ls 1 title 'layered-costs', \
    $series2 with linespoints ls 2 title 'transshipment', \
    $series3 with linespoints ls 3 title 'sparse-costs', \
    $series4 with linespoints ls 4 title 'dense-costs', \
    $series5 with linespoints ls 5 title 'fractional-costs', \
    $series6 with linespoints ls 6 title 'tangle-costs'
