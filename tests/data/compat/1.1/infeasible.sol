s infeasible
d 2 1
y 1 0 1
y 2 0 1
c augmentations=2
