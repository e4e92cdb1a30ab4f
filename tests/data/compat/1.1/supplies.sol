s 145/12
f 1 2 3
f 1 3 4
f 1 4 0.5
f 2 4 2
f 2 3 1
f 3 4 3
d 1 -1.25
d 2 5.75
d 3 6
d 4 7.75
y 1 6 0
y 2 95/12 0
c augmentations=16
