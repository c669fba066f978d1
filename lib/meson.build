public_headers = include_directories('include')
private_headers = include_directories('.')
libm = cc.find_library('m', required: false)

subdir('geometry')
subdir('support')
subdir('events')
subdir('analysis')
subdir('simulate')
