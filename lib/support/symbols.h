/* The symbols that both the table of variables and sentences in pictures use, in the markup of
 * draw/base/typesetter.h. */
#ifndef MRC_SUPPORT_SYMBOLS_H
#define MRC_SUPPORT_SYMBOLS_H

#define MRC_M_RC_MIN "*m*_{RC}^{min}"
#define MRC_M_RC_MAX "*m*_{RC}^{max}"
#define MRC_M_RING "*m*_{ring}^{max}"
#define MRC_M_LSP_MAX "*m*_{LSP}^{max}"
#define MRC_DELTA_M_MAX "Δ*m*^{max}"

#endif
