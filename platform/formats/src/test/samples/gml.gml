graph [
 directed 1
 node [ id 0 label "a&#233;" ]
 node [ id 1 label "b" graphics [ x 1 ] ]
 edge [ source 0 target 1 value 3 ]
]
