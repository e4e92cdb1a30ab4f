#include "gen/hard/hard.h"

const struct family *const hard_families[] = {NULL};
