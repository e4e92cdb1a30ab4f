#include "gen/hard/hard.h"

const struct family *const hard_families[] = {&chain_family,  &zadeh_family,  &shuttle_family,
                                              &seesaw_family, &sorter_family, NULL};
