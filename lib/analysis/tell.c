#include "analysis/tell.h"

void mrc_tell(mrc_reporter reporter, mrc_severity severity, const mrc_error *message)
{
    if (reporter.listen != NULL) {
        mrc_error told = *message;
        mrc_error_classify(&told, severity, MRC_CODE_OTHER);
        reporter.listen(told.message, severity != MRC_SEVERITY_NOTE, reporter.context);
    }
}

void mrc_note(mrc_reporter reporter, const char *format, ...)
{
    mrc_error note;
    va_list arguments;
    va_start(arguments, format);
    mrc_error_vset(&note, NULL, 0, format, arguments);
    va_end(arguments);
    mrc_tell(reporter, MRC_SEVERITY_NOTE, &note);
}

void mrc_warn(mrc_reporter reporter, const char *format, ...)
{
    mrc_error warning;
    va_list arguments;
    va_start(arguments, format);
    mrc_error_vset(&warning, NULL, 0, format, arguments);
    va_end(arguments);
    mrc_tell(reporter, MRC_SEVERITY_WARNING, &warning);
}
