s 16
v 5
f 1 2 2
f 1 2 2
f 2 3 4
f 1 3 1
d 2 19
d 3 21
y 1 18 0
y 2 18 0
y 4 14 0
u 2 0.5
u 3 0.5
w 1 0.5 0
w 2 0.5 0
w 4 0.5 0
c augmentations=9
