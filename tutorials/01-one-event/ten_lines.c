#include <mrc/mrc.h>
#include <stdio.h>

int main(void)
{
    const mrc_vec4 a = {30, 30, 0, 0}, b = {40, 0, 40, 0}, nothing_else = {0};
    const mrc_event event = mrc_event_from_beams(mrc_beams_symmetric(240), a, b, nothing_else);
    const mrc_masses m = mrc_masses_from_event(event, 0);
    printf("%.1f <= m_P <= %.1f GeV, m_I <= %.1f GeV\n", m.m_rc_min, m.m_rc_max, m.m_lsp_max);
}
