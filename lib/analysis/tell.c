#include "analysis/tell.h"

MRC_PRINTF(3, 0)
static void tell(mrc_ear ear, bool is_warning, const char *format, va_list arguments)
{
    if (ear.listen != NULL) {
        char message[sizeof(mrc_error)];
        vsnprintf(message, sizeof message, format, arguments);
        ear.listen(message, is_warning, ear.context);
    }
}

void mrc_note(mrc_ear ear, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    tell(ear, false, format, arguments);
    va_end(arguments);
}

void mrc_warn(mrc_ear ear, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    tell(ear, true, format, arguments);
    va_end(arguments);
}
