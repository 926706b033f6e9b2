<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE library [
<!ENTITY publisher "Fable House">
<!ATTLIST book id ID #IMPLIED>
]>
<library xmlns:m="urn:example:meta"><!--stock--><book id="b1" m:shelf="3"><title>Čapek &amp; Co</title><by>&publisher;</by></book><?audit weekly?><book id="b2"><![CDATA[1 < 2]]></book></library>
