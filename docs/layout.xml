<doxygenlayout version="1.0">
  <navindex>
    <tab type="mainpage" visible="yes" title="Start"/>
    <tab type="pages" visible="yes" title="Course and manual"/>
    <tab type="usergroup" url="@ref essentials" title="API reference">
      <tab type="modules" visible="yes" title="All topics"
           intro="The usual calls, then the steps in the order of the construction, and then the rest."/>
    </tab>
    <tab type="files" visible="yes" title="Headers">
      <tab type="filelist" visible="yes" title="Headers"/>
      <tab type="globals" visible="yes" title="Index"/>
    </tab>
  </navindex>
  <group>
    <detaileddescription title="Overview"/>
    <memberdecl>
      <classes visible="yes" title=""/>
      <typedefs title=""/>
      <enums title=""/>
      <functions title=""/>
    </memberdecl>
    <memberdef>
      <inlineclasses title=""/>
      <typedefs title=""/>
      <enums title=""/>
      <functions title=""/>
    </memberdef>
  </group>
</doxygenlayout>
