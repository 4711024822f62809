*** Settings ***
Library    controller.py

*** Test Cases ***
Closes Fully
    ${gap} =    Close Window From    400
    Should Be Equal As Integers    ${gap}    0

Frees An Obstacle
    ${gap} =    Close Window From    400    obstacle_mm=60
    Should Be Equal As Integers    ${gap}    185
