# Written by polyflow experiment. To draw it again:
#   gnuplot -e "format = 'pdf'" share.gp > share.pdf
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
9990 2.45435571e-09
30024 2.81213437e-10
100008 2.55798603e-11
300024 2.83024661e-12
1000026 2.56594985e-13
9998 2.52451441e-09
30000 2.81074074e-10
99998 2.55295317e-11
300000 2.80507407e-12
999998 2.52520515e-13
10010 2.38284432e-09
30012 2.40748024e-10
100127 1.95494221e-11
300312 1.93802116e-12
999698 1.49776657e-13
9968 1.94864721e-09
30008 2.12681661e-10
100296 1.93278601e-11
300054 2.17230822e-12
1000258 1.92904653e-13
9999 6.92607762e-09
30001 7.71478405e-10
99999 6.99250977e-11
300001 7.73155231e-12
999999 6.93888082e-13
9937 4.36497947e-09
29821 4.93031979e-10
100305 4.2964673e-11
300416 4.77289499e-12
998193 4.34640933e-13
10000 4.829e-09
30000 5.31888889e-10
100000 4.7695e-11
300000 5.28896296e-12
1000000 4.75364e-13
10000 2.918e-09
30000 3.02296296e-10
100000 2.9833e-11
300000 3.25644444e-12
1000000 2.43578e-13
9936 1.87272672e-09
30636 2.14684206e-10
98307 2.15753654e-11
296439 2.44108446e-12
991916 2.22256713e-13
2999 5.56111482e-08
9999 5.0015003e-09
29999 5.55611115e-10
10000 1.1603e-08
30000 1.29259259e-09
100000 1.17004e-10
10008 9.57899202e-09
30000 1.07122222e-09
100008 9.62698934e-11
10008 1.03890463e-08
30000 1.16174074e-09
100008 1.05229743e-10
3000 8.13703704e-08
10000 7.382e-09
30000 8.17481481e-10
3000 1.07518519e-07
10000 9.638e-09
30000 1.08244444e-09
3000 4.44074074e-08
10000 3.999e-09
30000 4.4437037e-10
END
set style line 1 linecolor rgb '#000000' pointtype 7 dashtype solid pointsize marker linewidth 1.2
$series1 << END
64 0.00975418091
128 0.00949811935
192 0.00939277366
256 0.00937157869
END
set style line 2 linecolor rgb '#D55E00' pointtype 4 dashtype solid pointsize marker linewidth 1.2
$series2 << END
128 0.00371646881
256 0.00339996815
384 0.00329293145
512 0.00324117392
768 0.00318926794
END
set style line 3 linecolor rgb '#0072B2' pointtype 9 dashtype solid pointsize marker linewidth 1.2
$series3 << END
1024 6.12735748e-05
2048 3.05771828e-05
3072 2.0371543e-05
4096 1.52736902e-05
END
set style line 4 linecolor rgb '#009E73' pointtype 2 dashtype solid pointsize marker linewidth 1.2
$series4 << END
1024 3.42577696e-05
2048 1.80210918e-05
3068 1.23008815e-05
4094 9.33877327e-06
END
set style line 5 linecolor rgb '#CC79A7' pointtype 12 dashtype solid pointsize marker linewidth 1.2
$series5 << END
3000 4.88185185e-07
10000 4.1803e-08
30000 4.73122222e-09
END
set label '1' at graph 1.015, first 1
set label '1/m' at graph 1.015, first 7.69e-07
set label '1/m^2' at graph 1.015, first 5.914e-13
set logscale xy
set xrange [49.23:1.3e+06]
set yrange [9.985e-14:1.5]
set rmargin 5.5
set format y '10^{%T}'
set ytics 100
set xlabel 'arcs, m'
set ylabel 'augmentations / m^3'
unset mytics
set format x '10^{%T}'
set key above left horizontal
set samples 2
plot \
    $series0 with points ls 99 title 'others', \
    $series1 with linespoints ls 1 title 'seesaw', \
    $series2 with linespoints ls 2 title 'sorter', \
    $series3 with linespoints ls 3 title 'shuttle', \
    $series4 with linespoints ls 4 title 'zadeh', \
    $series5 with linespoints ls 5 title 'star', \
    for [power in '0 -1 -2'] x ** int(power) ls 98 notitle
