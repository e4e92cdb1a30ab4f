# Written by polyflow experiment. To draw it again:
#   gnuplot -e "format = 'pdf'" augmentations.gp > augmentations.pdf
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
9990 2447
30024 7611
100008 25586
300024 76435
1000026 256615
9998 2523
30000 7589
99998 25528
300000 75737
999998 252519
10010 2390
30012 6508
100127 19624
300312 52490
999698 149641
9968 1930
30008 5747
100296 19500
300054 58684
1000258 193054
9999 6924
30001 20832
99999 69923
300001 208754
999999 693886
9937 4283
29821 13075
100305 43359
300416 129405
998193 432289
10000 4829
30000 14361
100000 47695
300000 142802
1000000 475364
10000 2918
30000 8162
100000 29833
300000 87924
1000000 243578
9936 1837
30636 6173
98307 20498
296439 63590
991916 216910
2999 1500
9999 5000
29999 15000
10000 11603
30000 34900
100000 117004
10008 9602
30000 28923
100008 96293
10008 10414
30000 31367
100008 105255
3000 2197
10000 7382
30000 22072
3000 2903
10000 9638
30000 29226
3000 1199
10000 3999
30000 11998
END
set style line 1 linecolor rgb '#000000' pointtype 7 dashtype solid pointsize marker linewidth 1.2
$series1 << END
64 2557
128 19919
192 66481
256 157229
END
set style line 2 linecolor rgb '#D55E00' pointtype 4 dashtype solid pointsize marker linewidth 1.2
$series2 << END
128 7794
256 57042
384 186456
512 435023
768 1444690
END
set style line 3 linecolor rgb '#0072B2' pointtype 9 dashtype solid pointsize marker linewidth 1.2
$series3 << END
1024 65792
2048 262656
3072 590592
4096 1049600
END
set style line 4 linecolor rgb '#009E73' pointtype 2 dashtype solid pointsize marker linewidth 1.2
$series4 << END
1024 36784
2048 154800
3068 355224
4094 640816
END
set style line 5 linecolor rgb '#CC79A7' pointtype 12 dashtype solid pointsize marker linewidth 1.2
$series5 << END
3000 13181
10000 41803
30000 127743
END
set label 'm^3' at graph 1.015, first 2.199e+18
set label 'm^2' at graph 1.015, first 1.691e+12
set label 'm' at graph 1.015, first 1.3e+06
set logscale xy
set xrange [49.23:1.3e+06]
set yrange [799.3:3.298e+18]
set rmargin 5.5
set format y '10^{%T}'
set ytics 1000
set xlabel 'arcs, m'
set ylabel 'augmentations'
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
    for [power in '3 2 1'] x ** int(power) ls 98 notitle
