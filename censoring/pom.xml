<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.seqbayes</groupId>
    <artifactId>seqbayes-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>censoring</artifactId>
  <name>seqbayes lifetimes</name>
  <description>Censored and masked lifetimes, their estimators, and life-test plans.</description>

  <dependencies>
    <dependency>
      <groupId>org.seqbayes</groupId>
      <artifactId>bayes-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-optim</artifactId>
    </dependency>
  </dependencies>
</project>
