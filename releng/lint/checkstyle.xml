<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- What the formatter and the compiler cannot see. These rules hold for the tests too. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <property name="localeLanguage" value="en"/>

  <module name="FileLength"><property name="max" value="350"/></module>
  <module name="LineLength">
    <property name="max" value="120"/>
    <property name="ignorePattern" value="^import |https?://|&quot;"/>
  </module>

  <module name="TreeWalker">
    <!-- Names -->
    <module name="PackageName"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="ConstantName"/>
    <module name="MemberName"><property name="format" value="^([xy]|[a-z][a-zA-Z0-9]+)$"/></module>
    <module name="RecordComponentName"><property name="format" value="^([xy]|[a-z][a-zA-Z0-9]+)$"/></module>
    <module name="ParameterName"/>
    <module name="LambdaParameterName"/>
    <module name="LocalVariableName"/>
    <module name="PatternVariableName"/>

    <!-- Imports -->
    <module name="AvoidStarImport"/>
    <!-- sun.misc stays open to use: it is the only way to handle a signal. -->
    <module name="IllegalImport"><property name="illegalPkgs" value="jdk.internal, sun.awt, sun.nio"/></module>
    <module name="RedundantImport"/>
    <module name="UnusedImports"/>

    <!-- Size and shape -->
    <module name="MethodLength"><property name="max" value="50"/></module>
    <module name="CyclomaticComplexity">
      <property name="max" value="15"/>
      <property name="switchBlockAsSingleDecisionPoint" value="true"/>
    </module>
    <module name="NestedIfDepth"><property name="max" value="3"/></module>
    <module name="NestedForDepth"><property name="max" value="3"/></module>
    <module name="OneTopLevelClass"/>
    <module name="OuterTypeFilename"/>
    <module name="NeedBraces"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="ModifierOrder"/>
    <module name="ArrayTypeStyle"/>
    <module name="UpperEll"/>
    <module name="FinalClass"/>
    <module name="HideUtilityClassConstructor"/>

    <!-- Likely mistakes -->
    <module name="CovariantEquals"/>
    <module name="EqualsHashCode"/>
    <module name="EmptyCatchBlock"/>
    <module name="FallThrough"/>
    <module name="NoFinalizer"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="StringLiteralEquality"/>
    <module name="UnusedLocalVariable"/>
    <module name="TodoComment"><property name="format" value="\b(TODO|FIXME|XXX)\b"/></module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.to(Lower|Upper)Case\(\)|::to(Lower|Upper)Case|\.getBytes\(\)|String\.format\(&quot;"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="This depends on the default locale or charset: pass Locale.ROOT or UTF_8."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="%[-+ 0,#]*[0-9]*(\.[0-9]+)?[dfeg].*&quot;\.formatted\("/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="formatted() prints numbers in the default locale: use String.format(Locale.ROOT, ...)."/>
    </module>
  </module>
</module>
