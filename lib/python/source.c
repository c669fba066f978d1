#include "source.h"

#include "dataset/weights.h"

static const char identity_name[] = "mrckin identity";

static bool is_to_go_on(mrc_moment moment, mrc_reader *reader, const mrc_entry *entry,
                        void *context)
{
    (void)context;
    enum { events_between_looks = 4096 };
    return moment != MRC_EVENT_READ || reader == NULL ||
           entry->number % events_between_looks != 0 || !mrckin_is_interrupted();
}

static mrc_read next_in_table(mrc_dataset *dataset, size_t index, mrc_entry *entry,
                              mrc_error *error)
{
    (void)error;
    const mrckin_table *table = dataset->source.events;
    if (index == table->count) {
        return MRC_READ_END;
    }
    *entry = mrckin_load(*table, index);
    return MRC_READ_EVENT;
}

bool mrckin_source_of(PyObject *object, mrckin_source *from)
{
    *from = (mrckin_source){.dataset.options.watch = is_to_go_on};
    mrc_dataset *dataset = &from->dataset;
    mrc_sample *sample = &dataset->sample;
    PyObject *events = NULL, *heard = NULL, *runs = NULL;
    int role = 0, weights_are_fb = 0;
    if (!PyArg_ParseTuple(object, "OO&yO!iddpO!", &events, mrckin_to_selection, &from->choice,
                          &dataset->options.name, &PyList_Type, &heard, &role, &sample->luminosity,
                          &sample->cross_section, &weights_are_fb, &PyTuple_Type, &runs)) {
        return false;
    }
    dataset->options.role = (mrc_role)role;
    sample->selection = from->choice.selection;
    sample->listen = mrckin_listen;
    sample->context = heard;
    const size_t path_count = PyTuple_Check(events) ? (size_t)PyTuple_Size(events) : 0;
    const size_t run_count = (size_t)PyTuple_Size(runs);
    sample->paths = from->paths = calloc(path_count + 1, sizeof *from->paths);
    from->origins = calloc(run_count + 1, sizeof *from->origins);
    if (from->paths == NULL || from->origins == NULL) {
        PyErr_NoMemory();
        return false;
    }
    if (PyTuple_Check(events)) {
        return mrckin_texts_of(events, from->paths, path_count, &sample->path_count);
    }
    for (size_t i = 0; i < run_count; i++) {
        unsigned long long process = 0, seed = 0, size = 0;
        if (!PyArg_ParseTuple(PyTuple_GetItem(runs, (Py_ssize_t)i), "KKK", &process, &seed,
                              &size)) {
            return false;
        }
        from->origins[i] = (mrc_origin){process, seed, size};
    }
    dataset->source = (mrc_event_source){next_in_table, .events = &from->table,
                                         .weights_are_fb = weights_are_fb != 0,
                                         .origins = from->origins, .origin_count = run_count};
    return mrckin_to_table(events, &from->table);
}

static void free_identity(PyObject *capsule)
{
    mrc_identity *identity = PyCapsule_GetPointer(capsule, identity_name);
    free(identity->origins);
    free(identity);
}

PyObject *mrckin_source_close(mrckin_source *from, PyObject *result)
{
    mrc_identity *identity = result != NULL ? malloc(sizeof *identity) : NULL;
    PyObject *capsule = NULL;
    if (identity != NULL &&
        (capsule = PyCapsule_New(identity, identity_name, free_identity)) != NULL) {
        *identity = from->dataset.identity;
        from->dataset.identity.origins = NULL;
    } else if (result != NULL) {
        free(identity);
        Py_DECREF(result);
        PyErr_NoMemory();
    }
    mrc_dataset_clear(&from->dataset);
    free((void *)from->paths);
    free(from->origins);
    return capsule != NULL ? Py_BuildValue("NN", result, capsule) : NULL;
}

PyObject *mrckin_origin_tuple(mrc_origin origin)
{
    return Py_BuildValue("KKK", (unsigned long long)origin.process, (unsigned long long)origin.seed,
                         (unsigned long long)origin.size);
}

static bool take_nothing(void *self, const mrc_entry *entry, const mrc_reader *reader,
                         mrc_error *error)
{
    (void)self, (void)entry, (void)reader, (void)error;
    return true;
}

/* For a table, which is one run: the factor that normalises its weights, and its identity. */
static PyObject *identify(PyObject *module, PyObject *given)
{
    (void)module;
    mrckin_source from;
    mrc_dataset *dataset = &from.dataset;
    mrc_error error = {.line = 0};
    const bool is_read = mrckin_source_of(given, &from) &&
                         mrc_dataset_read(dataset, (mrc_consumer){.take = take_nothing}, &error);
    const double scale =
        dataset->run_count > 0 ? dataset->runs->scale * mrc_dataset_last_scale(dataset) : 1;
    return mrckin_source_close(&from, is_read ? PyFloat_FromDouble(scale) : mrckin_raise(&error));
}

/* From (a tuple of identities, the list that hears the warnings). Free the result. */
static const mrc_identity **identities_of(PyObject *arguments, size_t *count,
                                          mrc_reporter *reporter)
{
    PyObject *tuple = NULL, *heard = NULL;
    if (!PyArg_ParseTuple(arguments, "O!O!", &PyTuple_Type, &tuple, &PyList_Type, &heard)) {
        return NULL;
    }
    *count = (size_t)PyTuple_Size(tuple);
    *reporter = (mrc_reporter){mrckin_listen, heard};
    const mrc_identity **all = (const mrc_identity **)calloc(*count + 1, sizeof(mrc_identity *));
    if (all == NULL) {
        PyErr_NoMemory();
    }
    for (size_t i = 0; all != NULL && i < *count; i++) {
        all[i] = PyCapsule_GetPointer(PyTuple_GetItem(tuple, (Py_ssize_t)i), identity_name);
        if (all[i] == NULL) {
            free((void *)all);
            all = NULL;
        }
    }
    return all;
}

static PyObject *check_together(PyObject *module, PyObject *arguments)
{
    (void)module;
    size_t count = 0;
    mrc_reporter reporter;
    const mrc_identity **all = identities_of(arguments, &count, &reporter);
    mrc_error error = {.line = 0};
    const bool is_sound = all != NULL && mrc_identity_check_all(all, count, reporter, &error);
    free((void *)all);
    return is_sound ? Py_NewRef(Py_None) : mrckin_raise(&error);
}

static PyObject *factor_at(const void *factors, size_t i)
{
    return PyFloat_FromDouble(((const double *)factors)[i]);
}

static PyObject *origin_at(const void *origins, size_t i)
{
    return mrckin_origin_tuple(((const mrc_origin *)origins)[i]);
}

/* Returns the factor on each part's weights, and the runs of the whole. */
static PyObject *join(PyObject *module, PyObject *arguments)
{
    (void)module;
    size_t count = 0;
    mrc_reporter reporter;
    const mrc_identity **all = identities_of(arguments, &count, &reporter);
    double *factors = calloc(count + 1, sizeof *factors);
    mrc_identity whole = {.origins = NULL};
    mrc_error error = {.message = "out of memory"};
    PyObject *result =
        all != NULL && factors != NULL &&
                mrc_identity_join(&whole, all, count, factors, reporter, &error)
            ? Py_BuildValue("NN", mrckin_list_of(count, factor_at, factors),
                            mrckin_list_of(whole.origin_count, origin_at, whole.origins))
            : mrckin_raise(&error);
    free((void *)all);
    free(factors);
    free(whole.origins);
    return result;
}

bool mrckin_add_datasets(PyObject *module)
{
    static PyMethodDef functions[] = {
        {"identify", identify, METH_O, NULL},
        {"check_together", check_together, METH_VARARGS, NULL},
        {"join", join, METH_VARARGS, NULL},
        {0},
    };
    return PyModule_AddFunctions(module, functions) == 0;
}
