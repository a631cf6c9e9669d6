"""Kinds of place, which a few examples cannot tell apart: a city is what is neither of these."""

COUNTRIES = """
    afghanistan, albania, algeria, andorra, angola, antigua and barbuda, argentina, armenia, australia,
    austria, azerbaijan, bahamas, bahrain, bangladesh, barbados, belarus, belgium, belize, benin, bhutan,
    bolivia, bosnia and herzegovina, botswana, brazil, brunei, bulgaria, burkina faso, burma, burundi,
    cambodia, cameroon, canada, cape verde, central african republic, chad, chile, china, colombia, comoros,
    congo, costa rica, croatia, cuba, cyprus, czech republic, czechia, democratic republic of the congo,
    denmark, djibouti, dominica, dominican republic, east timor, ecuador, egypt, el salvador,
    equatorial guinea, eritrea, estonia, eswatini, ethiopia, fiji, finland, france, gabon, gambia, germany,
    ghana, greece, grenada, guatemala, guinea, guinea - bissau, guyana, haiti, honduras, hungary, iceland,
    india, indonesia, iran, iraq, ireland, israel, italy, ivory coast, jamaica, japan, jordan, kazakhstan,
    kenya, kiribati, kosovo, kuwait, kyrgyzstan, laos, latvia, lebanon, lesotho, liberia, libya,
    liechtenstein, lithuania, luxembourg, macedonia, madagascar, malawi, malaysia, maldives, mali, malta,
    marshall islands, mauritania, mauritius, mexico, micronesia, moldova, monaco, mongolia, montenegro,
    morocco, mozambique, myanmar, namibia, nauru, nepal, netherlands, new zealand, nicaragua, niger,
    nigeria, north korea, north macedonia, norway, oman, pakistan, palau, palestine, panama,
    papua new guinea, paraguay, peru, philippines, poland, portugal, qatar, republic of the congo, romania,
    russia, rwanda, saint kitts and nevis, saint lucia, saint vincent and the grenadines, samoa, san marino,
    são tomé and príncipe, saudi arabia, senegal, serbia, seychelles, sierra leone, singapore, slovakia,
    slovenia, solomon islands, somalia, south africa, south korea, south sudan, spain, sri lanka, sudan,
    suriname, swaziland, sweden, switzerland, syria, taiwan, tajikistan, tanzania, thailand, togo, tonga,
    trinidad and tobago, tunisia, turkey, turkmenistan, tuvalu, uganda, ukraine, united arab emirates,
    united kingdom, united states, uruguay, usa, uzbekistan, vanuatu, vatican city, venezuela, vietnam,
    yemen, zambia, zimbabwe, england, scotland, wales, northern ireland, anguilla, aruba, bermuda,
    british virgin islands, cayman islands, christmas island, cook islands, curaçao, falkland islands,
    faroe islands, french guiana, french polynesia, gibraltar, greenland, guadeloupe, guernsey, hong kong,
    isle of man, jersey, macao, martinique, mayotte, montserrat, new caledonia, niue, norfolk island,
    pitcairn islands, réunion, saint helena, saint martin, sint maarten, tokelau, turks and caicos islands,
    wallis and futuna, western sahara
"""
US_STATES = """
    alabama, alaska, arizona, arkansas, california, colorado, connecticut, delaware, florida, georgia,
    hawaii, idaho, illinois, indiana, iowa, kansas, kentucky, louisiana, maine, maryland, massachusetts,
    michigan, minnesota, mississippi, missouri, montana, nebraska, nevada, new hampshire, new jersey,
    new mexico, new york, north carolina, north dakota, ohio, oklahoma, oregon, pennsylvania, rhode island,
    south carolina, south dakota, tennessee, texas, utah, vermont, virginia, washington, west virginia,
    wisconsin, wyoming, district of columbia, american samoa, guam, northern mariana islands, puerto rico,
    virgin islands
"""
# Those that are also common words, as "in" and "or" are, are left out.
US_STATE_CODES = """
    al, ak, az, ar, ca, co, ct, dc, de, fl, ga, ia, il, ks, ky, la, ma, md, mi, mn, mo, ms, mt, nc, nd, ne,
    nh, nj, nm, nv, ny, pa, ri, sc, sd, tn, tx, ut, va, vt, wa, wi, wv, wy
"""


def place_kinds() -> dict[str, int]:
    """A number from 1 for each name."""
    kinds = ((1, COUNTRIES), (2, US_STATES), (2, US_STATE_CODES))
    return {" ".join(name.split()): kind for kind, names in kinds for name in names.split(",")}
