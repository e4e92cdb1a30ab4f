/* With the linker's --wrap=glp_simplex: while FAULT_GLPK is set, a solve makes a call that GLPK
 * treats as fatal. */
#include <glpk.h>
#include <stdlib.h>

int real_simplex(glp_prob *problem, const glp_smcp *settings) __asm__("__real_glp_simplex");
int faulty_simplex(glp_prob *problem, const glp_smcp *settings) __asm__("__wrap_glp_simplex");

int faulty_simplex(glp_prob *problem, const glp_smcp *settings)
{
    if (getenv("FAULT_GLPK"))
        glp_set_row_bnds(problem, -1, GLP_FR, 0, 0);
    return real_simplex(problem, settings);
}
