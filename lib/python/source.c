#include "source.h"

bool mrckin_source_of(PyObject *object, mrckin_source *from)
{
    *from = (mrckin_source){.sample = mrc_sample_default(NULL, 0)};
    if (!PyTuple_Check(object)) {
        return mrckin_to_table(object, &from->table);
    }
    PyObject *paths = NULL, *heard = NULL;
    mrc_sample *sample = &from->sample;
    if (!PyArg_ParseTuple(object, "O!O&ddO!", &PyTuple_Type, &paths, mrckin_to_selection,
                          &from->choice, &sample->luminosity, &sample->cross_section, &PyList_Type,
                          &heard)) {
        return false;
    }
    const size_t count = (size_t)PyTuple_Size(paths);
    sample->paths = from->paths = calloc(count + 1, sizeof *from->paths);
    sample->selection = from->choice.selection;
    sample->listen = mrckin_listen;
    sample->context = heard;
    if (from->paths == NULL) {
        PyErr_NoMemory();
        return false;
    }
    return mrckin_texts_of(paths, from->paths, count, &sample->path_count);
}

static bool is_to_go_on(mrc_moment moment, mrc_reader *reader, uint64_t events, void *context)
{
    (void)reader, (void)context;
    enum { events_between_looks = 4096 };
    return moment != MRC_FILE_GOES_ON || events % events_between_looks != 0 ||
           !mrckin_is_interrupted();
}

mrc_reading mrckin_reading_of(const mrckin_source *from)
{
    return (mrc_reading){from->sample, "give one as Sample(path, cross_section)",
                         .watch = is_to_go_on};
}
