s -inf
v 2
f 1 3 2
f 1 2 0
f 2 1 0
r 2
r 3
u 3 1
c augmentations=1
