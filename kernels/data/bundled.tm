KPL/MK

The kernels that Caraway bundles. Caraway finds them beside this file. For
CSPICE, work in this folder or change PATH_VALUES to name it.

\begindata

PATH_SYMBOLS    = ( 'HERE' )
PATH_VALUES     = ( '.' )

KERNELS_TO_LOAD = ( '$HERE/leapseconds.tls'
                    '$HERE/constants.tpc'
                    '$HERE/de440-1980-2050.bsp' )

\begintext
