s 0.9000000070000001
c ranks were repaired: the true value is in [0.8999999990000001, 0.9000000070000001]
f 1 2 0.300000005
f 1 2 0.6000000020000001
n 1
x 1 head
x 2 head
c augmentations=2 phases=1 max_phase_augmentations=2 longest_path=1 backward_arcs=0 head_pairs=0 tail_pairs=0
