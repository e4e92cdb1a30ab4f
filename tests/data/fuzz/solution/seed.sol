s 47
f 1 2 0
f 1 2 11
f 1 2 7
f 1 2 6
f 1 2 5
f 1 2 11
f 1 2 0
f 1 2 1
f 1 2 0
f 1 2 6
n 1
x 1 tail
x 2 head
x 3 tail
x 4 head
x 5 tail
x 6 head
x 7 head
x 8 tail
x 9 head
x 10 head
c augmentations=9 phases=3 max_phase_augmentations=7 longest_path=5 backward_arcs=3 head_pairs=3 tail_pairs=3
