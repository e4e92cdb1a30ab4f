s no-maximum
f 1 2 1
f 2 3 1
r 1
r 2
c augmentations=1
