# Written by polyflow experiment. To draw it again:
#   gnuplot -e "format = 'pdf'" rules.gp > rules.pdf
if (!exists('format')) { format = 'svg' }
if (format eq 'pdf') {
    set terminal pdfcairo size 3.4in,4.62in font 'Helvetica,8' fontscale 0.75
    marker = 0.46
} else {
    set terminal svg size 544,739 font 'sans-serif,16' background 'white' lw 1.4
    marker = 0.62
}
set style line 1 linecolor rgb '#000000' pointtype 7 pointsize marker linewidth 1.2
set style line 2 linecolor rgb '#D55E00' pointtype 4 pointsize marker linewidth 1.2
set style line 3 linecolor rgb '#0072B2' pointtype 9 pointsize marker linewidth 1.2
set style line 4 linecolor rgb '#009E73' pointtype 2 pointsize marker linewidth 1.2
set style line 5 linecolor rgb '#CC79A7' pointtype 12 pointsize marker linewidth 1.2
set style line 8 linecolor rgb '#555555' dashtype (6,6)
set style line 9 linecolor rgb '#A0A0A0' pointtype 7 pointsize 0.4 * marker
set border 3
set tics nomirror out scale 0.6, 0.3
set xtics offset 0, 0.3
set xlabel offset 0, 0.7
set ylabel offset 0.8, 0
set key Left reverse samplen 1.5 noenhanced
$queue << END
0.94 0.79
0.9889 1.79
1 2.79
1 3.79
0.9999 4.79
0.9786 5.79
1.006 6.79
1.021 7.79
1.012 8.79
1 9.79
0.999 10.79
1.001 11.79
1.002 12.79
0.9894 13.79
0.9968 14.79
1 15.79
1 16.79
1 17.79
1 18.79
0.1127 19.79
1 20.79
1 21.79
END
$random << END
0.6022 0.93
0.9654 1.93
1.009 2.93
1.007 3.93
1.006 4.93
0.9772 5.93
0.9874 6.93
0.8836 7.93
0.8765 8.93
0.8859 9.93
0.9596 10.93
0.9366 11.93
0.9812 12.93
0.9894 13.93
0.3855 14.93
1 15.93
1 16.93
1 17.93
1 18.93
0.03475 19.93
0.02885 20.93
0.03525 21.93
END
$depth << END
1.203 1.07
18.87 2.07
13.61 3.07
6.1 4.07
1.325 5.07
3.853 6.07
2.668 7.07
1.619 8.07
3.329 9.07
4.975 10.07
1.272 11.07
1.295 12.07
1.328 13.07
8.44 14.07
0.9406 15.07
1 16.07
1 17.07
1 18.07
0.06263 19.07
0.01463 20.07
0.09247 21.07
0.02555 22.07
END
$shuffle << END
0.9516 1.21
0.9778 2.21
1 3.21
1.007 4.21
0.9999 5.21
0.9619 6.21
0.9953 7.21
0.8993 8.21
0.9996 9.21
1.005 10.21
1.01 11.21
0.9975 12.21
1.003 13.21
1.009 14.21
1.071 15.21
1 16.21
1 17.21
1 18.21
1 19.21
0.2119 20.21
0.07334 21.21
0.08222 22.21
END
set xrange [0.01023:26.99]
set yrange [22.6:0.4]
set xlabel 'augmentations / those of lex'
set key above right horizontal
set grid ytics linetype 1 linecolor rgb '#E4E4E4'
set arrow from 1, graph 0 to 1, graph 1 nohead ls 8
set logscale x
set format x '%g'
set xtics 10
unset mxtics
set ytics scale 0 noenhanced ('layered' 1, 'sparse' 2, 'dense' 3, 'grid' 4, 'intersection' 5, 'bipartite' 6, 'scheduling' 7, 'classical' 8, 'mixed' 9, 'fractional' 10, 'graphic' 11, 'linear' 12, 'tangle' 13, 'frames' 14, 'star' 15, 'rainbow' 16, 'rainbow-linear' 17, 'chain' 18, 'zadeh' 19, 'shuttle' 20, 'seesaw' 21, 'sorter' 22)
plot \
    $queue with points ls 1 title 'queue', \
    $random with points ls 2 title 'random', \
    $depth with points ls 3 title 'depth', \
    $shuffle with points ls 4 title 'shuffle'
